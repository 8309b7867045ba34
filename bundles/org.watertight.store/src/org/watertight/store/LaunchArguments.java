package org.watertight.store;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** The user's arguments, as the start script hands them on. */
public final class LaunchArguments {
  /** Put before each one, since Eclipse's launcher would take -data and the like for its own. */
  private static final String PREFIX = "+";

  private LaunchArguments() {}

  public static List<String> unwrap(@Nullable Object launcherArguments) {
    return launcherArguments instanceof String[] all
        ? Arrays.stream(all)
            .filter(each -> each.startsWith(PREFIX))
            .map(each -> each.substring(PREFIX.length()))
            .toList()
        : List.of();
  }
}
