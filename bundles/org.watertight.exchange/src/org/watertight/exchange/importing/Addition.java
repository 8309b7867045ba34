package org.watertight.exchange.importing;

import java.util.List;
import org.watertight.exchange.table.Problem;
import org.watertight.model.audit.SourceFile;
import org.watertight.model.inputs.SourceFiles;

/**
 * A file that has been read, and is ready to go into an audit.
 *
 * @param source its name, its fingerprint and the choices made. The audit gets a copy
 * @param problems errors first, so that warnings cannot crowd them out of a list
 */
public record Addition(SourceFile source, Change change, List<Problem> problems) {
  public String name() {
    return SourceFiles.name(source);
  }
}
