package org.watertight.store;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.impl.XMLHelperImpl;
import org.eclipse.emf.ecore.xmi.impl.XMLResourceImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.watertight.model.inputs.Chapters;

/**
 * EMF's reader of XML, with the migrations that one file needs. They work while it reads, so an
 * error still names its line in the file.
 */
@NonNullByDefault({})
final class AuditResource extends XMLResourceImpl {
  /**
   * Reading a number takes the square of its length, and no release has written one half as long.
   */
  private static final int LONGEST_NUMBER = 200;

  private final List<Migration> migrations;

  AuditResource(List<Migration> migrations) {
    this.migrations = migrations;
  }

  @Override
  protected XMLHelper createXMLHelper() {
    return new XMLHelperImpl(this) {
      @Override
      public EStructuralFeature getFeature(
          EClass owner, String namespace, String name, boolean isElement) {
        return migrations.reversed().stream()
            .flatMap(migration -> migration.successor(owner, name).stream())
            .findFirst()
            .orElseGet(() -> super.getFeature(owner, namespace, name, isElement));
      }

      @Override
      public void setValue(EObject owner, EStructuralFeature feature, Object value, int position) {
        super.setValue(Chapters.holder(owner, feature), feature, value, position);
      }

      @Override
      protected Object createFromString(EFactory factory, EDataType type, String text) {
        if (type == EcorePackage.Literals.EBIG_DECIMAL && text.length() > LONGEST_NUMBER) {
          throw new NumberFormatException();
        }
        return super.createFromString(factory, type, text);
      }
    };
  }
}
