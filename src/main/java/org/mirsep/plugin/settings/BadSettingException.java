package org.mirsep.plugin.settings;

/** A parameter has a value that SCIP's own range check cannot refuse. */
public final class BadSettingException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public BadSettingException(Setting setting, String complaint) {
    super(setting.key() + ": " + complaint);
  }
}
