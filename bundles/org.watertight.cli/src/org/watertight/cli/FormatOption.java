package org.watertight.cli;

import picocli.CommandLine.Option;

/** The option of every command that prints records. */
final class FormatOption {
  @Option(
      names = "--format",
      paramLabel = "table|csv|json",
      order = 10,
      description = "Default: table.")
  Format format = Format.table;
}
