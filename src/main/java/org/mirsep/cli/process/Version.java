package org.mirsep.cli.process;

import org.mirsep.bench.plan.Versions;
import picocli.CommandLine.IVersionProvider;

/** The release, from the jar's manifest. */
public final class Version implements IVersionProvider {
  @Override
  public String[] getVersion() {
    return new String[] {"mirsep " + Versions.ofMirsep()};
  }
}
