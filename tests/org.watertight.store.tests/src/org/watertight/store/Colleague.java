package org.watertight.store;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.watertight.analysis.lifecycle.Signing;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Chapters;
import org.watertight.testing.Checkout;

/**
 * Another process that saves an audit again and again. It prints the number of each save that
 * succeeds.
 */
final class Colleague {
  private Colleague() {}

  /**
   * Takes the file, the text attribute to count in, the number of saves, and the padding to add to
   * each.
   */
  public static void main(String[] arguments) throws IOException {
    EStructuralFeature counter =
        Chapters.FEATURES.stream()
            .filter(feature -> feature.getName().equals(arguments[1]))
            .findFirst()
            .orElseThrow();
    try {
      AuditFile file = AuditFile.open(Path.of(arguments[0]));
      OpenAuditLock.announce(file, Instant.now());
      System.out.println("ready");
      System.in.read();
      int first =
          Integer.parseInt(Objects.toString(Chapters.get(file.audit(), counter), "0").strip()) + 1;
      for (int count = first; count < first + Integer.parseInt(arguments[2]); count++) {
        Chapters.set(file.audit(), counter, count + " ".repeat(Integer.parseInt(arguments[3])));
        file.saveMerging();
        System.out.println(count);
      }
    } catch (StoreException problem) {
      System.out.println(problem.getMessage());
    }
  }

  /**
   * It waits for a byte on its input before it starts saving. The wrapper is a command that runs
   * the rest.
   */
  static Process start(List<String> wrapper, Path file, String counter, int saves, int padding)
      throws IOException {
    String classPath =
        Stream.of(
                Colleague.class,
                AuditFile.class,
                Audit.class,
                Signing.class,
                Labels.class,
                EObject.class,
                org.eclipse.emf.common.util.EList.class,
                XMLResource.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation().getPath())
            .flatMap(path -> Stream.of(path, path + "/target/classes"))
            .collect(Collectors.joining(File.pathSeparator));
    return new ProcessBuilder(
            Stream.concat(
                    wrapper.stream(),
                    Stream.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-XX:-UsePerfData",
                        "-Duser.name=A colleague",
                        "-Dwatertight.host=here",
                        "-Dwatertight.data=" + file.resolveSibling(".none"),
                        "-cp",
                        classPath
                            + File.pathSeparator
                            + Checkout.path("tests/org.watertight.store.tests/target/classes"),
                        Colleague.class.getName(),
                        file.toString(),
                        counter,
                        String.valueOf(saves),
                        String.valueOf(padding)))
                .toList())
        .redirectErrorStream(true)
        .start();
  }
}
