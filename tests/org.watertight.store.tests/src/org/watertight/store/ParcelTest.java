package org.watertight.store;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.watertight.analysis.night.Nights;
import org.watertight.analysis.night.Series;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage.Literals;
import org.watertight.model.audit.District;
import org.watertight.model.inputs.Audits;
import org.watertight.model.inputs.Field;
import org.watertight.testing.MadeUp;

class ParcelTest {
  @TempDir Path folder = Path.of("");

  private Workspace workspace(String name) throws StoreException {
    var workspace = new Workspace(folder.resolve(name));
    workspace.createIfAbsent(shelf -> {});
    return workspace;
  }

  private static void edit(Path path, Field field, double value) throws StoreException {
    AuditFile file = AuditFile.open(path);
    MadeUp.set(file.audit(), field, value);
    file.save();
  }

  private Path pack(Path audit) throws StoreException {
    Path file = folder.resolve("mail.wtparcel");
    Parcel.of(List.of(audit), Assertions::fail).write(file);
    return file;
  }

  private static Delivery.Receipt deliver(Path file, Workspace to) throws StoreException {
    return Delivery.into(to, file, Assertions::fail).getFirst();
  }

  private static List<Version> versions(Path path) throws StoreException {
    AuditFile file = AuditFile.open(path);
    return file.history().versions(file.base(), Assertions::fail);
  }

  @Test
  void anAuditTravelsWithItsHistoryAndSeriesAndComesBackChanged() throws Exception {
    Workspace home = workspace("home");
    Workspace away = workspace("away");
    Audit audit = MadeUp.town();
    String series =
        new WorkspaceShelf(home)
            .add(
                new Series(new long[] {1, 2}, new double[] {3.5, 4}, new double[] {40, 41}),
                new Nights.Window(2, 4));
    ((District) Audits.addRow(audit, Literals.NIGHT_INPUTS__DISTRICTS)).setSeries(series);
    Path own = home.add(audit).path();
    edit(own, Field.AVERAGE_PRESSURE, 60);
    Delivery.Receipt arrived = deliver(pack(own), away);
    assertEquals(
        List.of(Delivery.Outcome.ADDED, false, 2),
        List.of(arrived.outcome(), arrived.lacksSeries(), versions(arrived.path()).size()));
    assertArrayEquals(
        new double[] {3.5, 4}, SeriesStore.beside(arrived.path()).get(series).series().flows());
    assertEquals(Delivery.Outcome.ALREADY_HERE, deliver(pack(own), away).outcome());

    edit(arrived.path(), Field.AVERAGE_PRESSURE, 70);
    edit(arrived.path(), Field.AVERAGE_PRESSURE, 80);
    assertEquals(Delivery.Outcome.ALREADY_HERE, deliver(pack(own), away).outcome());
    assertEquals(Delivery.Outcome.UPDATED, deliver(pack(arrived.path()), home).outcome());
    assertArrayEquals(Files.readAllBytes(arrived.path()), Files.readAllBytes(own));
    assertEquals(4, versions(own).size());
    assertTrue(deliver(own, workspace("third")).lacksSeries());
  }

  @Test
  void whenBothHaveChangedItNeitherIsLost() throws Exception {
    Workspace home = workspace("home");
    Path own = home.add(MadeUp.town()).path();
    Path theirs = deliver(pack(own), workspace("away")).path();
    edit(own, Field.AVERAGE_PRESSURE, 60);
    edit(theirs, Field.POPULATION, 9000);
    byte[] before = Files.readAllBytes(own);
    assertEquals(Delivery.Outcome.CROSSED, deliver(pack(theirs), home).outcome());
    assertArrayEquals(before, Files.readAllBytes(own));
    AuditFile file = AuditFile.open(own);
    assertArrayEquals(
        Files.readAllBytes(theirs), file.history().crossed(file.base()).getFirst().content());
  }

  @Test
  void aLoneFileOfUnknownDescentIsPutBesideOnce() throws Exception {
    Workspace home = workspace("home");
    Path own = home.add(MadeUp.town()).path();
    Path theirs = deliver(own, workspace("away")).path();
    edit(theirs, Field.POPULATION, 9000);
    edit(theirs, Field.POPULATION, 9500);
    Delivery.Receipt receipt = deliver(theirs, home);
    assertEquals(
        List.of(Delivery.Outcome.BESIDE, own.resolveSibling("Made-up town (received).wtaudit")),
        List.of(receipt.outcome(), receipt.path()));
    assertEquals(receipt, deliver(theirs, home));
    assertEquals(2, home.files(Assertions::fail).size());
  }

  @Test
  void aDamagedParcelIsRefusedWholeOrReadTheSame() throws Exception {
    Path own = workspace("home").add(MadeUp.town()).path();
    Path file = pack(own);
    byte[] whole = Files.readAllBytes(file);
    var random = new Random(1);
    for (int run = 0; run < 200; run++) {
      byte[] damaged =
          run % 2 == 0 ? Arrays.copyOf(whole, random.nextInt(whole.length)) : whole.clone();
      if (run % 2 == 1) {
        damaged[random.nextInt(damaged.length)] ^= (byte) (1 + random.nextInt(255));
      }
      Files.write(file, damaged);
      try {
        assertArrayEquals(
            Files.readAllBytes(own), Parcel.read(file).items().getFirst().current().content());
      } catch (StoreException refusal) {
        assertTrue(String.valueOf(refusal.getMessage()).startsWith(file + ": "));
      }
    }
  }

  @Test
  void aNameInAParcelIsNeverAPath() throws Exception {
    Path file = folder.resolve("odd.wtparcel");
    try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("watertight-parcel-1"));
      zip.putNextEntry(new ZipEntry("../outside.wtaudit"));
    }
    assertEquals(
        file + ": holds “../outside.wtaudit”, which is no part of a parcel",
        assertThrows(StoreException.class, () -> deliver(file, workspace("home"))).getMessage());
  }

  @Test
  void theFrozenParcelOpens() throws Exception {
    Path file = folder.resolve("frozen.wtparcel");
    try (InputStream in = ParcelTest.class.getResourceAsStream("/frozen/parcel-1.wtparcel")) {
      Files.copy(in, file);
    }
    Delivery.Receipt receipt = deliver(file, workspace("home"));
    assertEquals(
        List.of("2023/24", false, 2),
        List.of(
            AuditFile.open(receipt.path()).audit().getName(),
            receipt.lacksSeries(),
            versions(receipt.path()).size()));
  }
}
