package org.watertight.store;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What differs between the systems at the start. */
class StartTest {
  @Test
  void eachSystemHasItsOwnPlaceForTheUsersData(@TempDir Path home) throws IOException {
    var plain = Map.of("HOME", home.toString(), "XDG_DATA_HOME", "", "APPDATA", "/roaming");
    Path linux = home.resolve(".local/share/watertight");
    assertEquals(linux, UserFolders.data("Linux", plain));
    assertEquals(
        Path.of("/x/watertight"), UserFolders.data("Linux", Map.of("XDG_DATA_HOME", "/x")));
    assertEquals(Path.of("/roaming/Watertight"), UserFolders.data("Windows 11", plain));
    assertEquals(
        home.resolve("Library/Application Support/Watertight"),
        UserFolders.data("Mac OS X", plain));
    Files.createDirectories(linux);
    assertEquals(linux, UserFolders.data("Mac OS X", plain));
  }

  @Test
  void onlyTheWindowsLaunchersArgumentsAreDecoded() {
    assertEquals(
        List.of("100%25 a+b", "é Ж+100%", ""),
        Launcher.arguments(
            new String[] {"-nosplash", "+100%25 a+b", "=%C3%A9%20%D0%96%2B100%25", "="}));
  }
}
