package org.watertight.store;

import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.watertight.model.audit.Audit;
import org.watertight.model.inputs.Seal;

/**
 * What must be done to read an audit file that is older than some format. {@link AuditXml} applies
 * each one that a file needs, the oldest first.
 */
interface Migration {
  /** The format that made the change. Files of this format and later ones do not need it. */
  int format();

  /** Where an attribute or element of that name now belongs, if it has been moved or renamed. */
  default Optional<EStructuralFeature> successor(EClass owner, String name) {
    return Optional.empty();
  }

  /**
   * For a change of meaning, once the whole audit is read. One that alters a final audit must check
   * its {@link Seal}, and make a new one.
   */
  default void update(Audit audit) {}
}
