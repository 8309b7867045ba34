package org.watertight.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.watertight.analysis.sources.Earlier;
import org.watertight.analysis.sources.Typed;
import org.watertight.exchange.AuditTable;
import org.watertight.exchange.Importers;
import org.watertight.exchange.columns.Mapping;
import org.watertight.exchange.importing.Addition;
import org.watertight.exchange.importing.Additions;
import org.watertight.exchange.importing.FileStamp;
import org.watertight.exchange.importing.InputImporter;
import org.watertight.exchange.importing.Intake;
import org.watertight.exchange.table.CellReader;
import org.watertight.exchange.table.ReadOptions;
import org.watertight.exchange.table.TableFile;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Audits;
import org.watertight.model.text.Arithmetic;
import org.watertight.model.text.DateReader;
import org.watertight.model.text.NumberReader;
import org.watertight.model.text.UnreadableException;
import org.watertight.presentation.Results;
import org.watertight.presentation.topics.Surroundings;
import org.watertight.presentation.topics.Topics;
import org.watertight.store.AuditFile;
import org.watertight.store.StoreException;

/**
 * The readers that releng/fuzz tries. Whatever the bytes, each must give a result or a clear
 * refusal, and never another exception.
 */
public enum FuzzedReader {
  numbers {
    @Override
    void read(byte[] content) throws UnreadableException {
      String text = new String(content, StandardCharsets.UTF_8);
      for (NumberReader reader : NumberReader.values()) {
        if (reader.tryRead(text).isPresent()) {
          require(Double.isFinite(reader.read(text).doubleValue()));
        }
      }
      require(Double.isFinite(Arithmetic.evaluate(text, NumberReader.POINT).value().doubleValue()));
    }
  },

  dates {
    @Override
    void read(byte[] content) throws UnreadableException {
      String text = new String(content, StandardCharsets.UTF_8);
      for (DateReader reader : DateReader.values()) {
        reader
            .tryRead(text)
            .ifPresent(date -> require(reader.tryRead(date.toString()).equals(Optional.of(date))));
      }
      DateReader.tryReadMonth(text);
      CellReader.PLAIN.moment(text);
    }
  },

  tables {
    @Override
    void read(byte[] content) throws IOException, UnreadableException {
      table(content);
    }
  },

  inp {
    @Override
    void read(byte[] content) throws IOException, UnreadableException {
      table(
          ("[TITLE]\n" + new String(content, StandardCharsets.ISO_8859_1))
              .getBytes(StandardCharsets.ISO_8859_1));
    }
  },

  audits {
    @Override
    void read(byte[] content) throws IOException, StoreException {
      Path file = Files.createTempFile("fuzzed", AuditFile.EXTENSION);
      try {
        Results results =
            Results.of(AuditFile.open(Files.write(file, content)).audit(), Locale.ENGLISH);
        results.digest();
        Topics.sections(results, Surroundings.NONE, Topics.ALL);
      } finally {
        Files.delete(file);
      }
    }
  };

  /** Jazzer calls this. */
  public static void fuzzerTestOneInput(byte[] content) throws IOException {
    valueOf(System.getProperty("reader")).survive(content);
  }

  /** Returns whether the bytes were read, and not refused. */
  boolean survive(byte[] content) throws IOException {
    try {
      read(content);
      return true;
    } catch (UnreadableException | StoreException refusal) {
      require(!String.valueOf(refusal.getMessage()).isBlank());
      return false;
    }
  }

  abstract void read(byte[] content) throws IOException, UnreadableException, StoreException;

  /** As a table of audits or as one of a client's files, whichever it is taken for. */
  private static void table(byte[] content) throws IOException, UnreadableException {
    TableFile file =
        TableFile.ofText(
            "fuzzed.csv",
            content,
            ReadOptions.NONE,
            title -> Importers.ALL.stream().anyMatch(importer -> importer.isColumn(title)),
            share -> {});
    if (Importers.of(file) instanceof InputImporter importer) {
      Audit audit = Audits.create("Fuzzed");
      audit.setPeriodStart(LocalDate.of(2023, 7, 1));
      audit.setPeriodEnd(LocalDate.of(2024, 6, 30));
      Addition addition =
          new Intake(
                  importer,
                  file,
                  FileStamp.of(file.name(), content, LocalDate.EPOCH),
                  Results.of(audit, Locale.ENGLISH),
                  ReadOptions.NONE,
                  Optional.empty())
              .read(share -> {});
      var additions = new Additions(List.of(addition), Typed.keep, Earlier.corrected);
      additions.enter(audit, additions.series().stream().map(any -> "series").toList());
      Results.of(audit, Locale.ENGLISH);
    } else {
      AuditTable.read(
          file, Mapping.NONE, entry -> Results.of(entry.audit(), Locale.ENGLISH), problem -> {});
    }
  }

  private static void require(boolean holds) {
    if (!holds) {
      throw new IllegalStateException("The reader broke its promise.");
    }
  }
}
