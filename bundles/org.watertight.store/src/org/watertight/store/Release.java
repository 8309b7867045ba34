package org.watertight.store;

import java.util.Optional;
import org.osgi.framework.FrameworkUtil;

/** Which Watertight this is. */
public final class Release {
  private Release() {}

  /** The version with the time of its build. */
  public static String version() {
    return Optional.ofNullable(FrameworkUtil.getBundle(Release.class))
        .map(bundle -> bundle.getVersion().toString())
        .orElse("0.0.0");
  }
}
