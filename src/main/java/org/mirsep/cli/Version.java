package org.mirsep.cli;

import org.mirsep.bench.plan.Versions;
import picocli.CommandLine.IVersionProvider;

/** The release, from the jar's manifest. */
final class Version implements IVersionProvider {
  @Override
  public String[] getVersion() {
    return new String[] {"mirsep " + Versions.ofMirsep()};
  }
}
