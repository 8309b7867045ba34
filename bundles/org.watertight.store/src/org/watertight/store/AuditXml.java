package org.watertight.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMLParserPoolImpl;
import org.eclipse.emf.ecore.xmi.impl.XMLResourceImpl;
import org.watertight.labels.Labels;
import org.watertight.model.audit.Audit;
import org.watertight.model.audit.AuditPackage;
import org.watertight.model.inputs.Chapters;
import org.watertight.model.text.Texts;

/** The audit file format: EMF's XML for the audit model, with a format version on the root. */
final class AuditXml {
  static final int FORMAT_VERSION = 3;

  /** The oldest first. */
  static final List<Migration> MIGRATIONS =
      List.of(new ChaptersMigration(), new ZonesMigration(), new PeersMigration());

  private static final Map<String, Object> SAVE =
      Map.of(
          XMLResource.OPTION_ENCODING, "UTF-8",
          XMLResource.OPTION_LINE_DELIMITER, "\n",
          XMLResource.OPTION_LINE_WIDTH, 100);
  private static final Pattern NOT_XML =
      Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\p{Cs}\\uFFFE\\uFFFF]");
  private static final XMLInputFactory START = XMLInputFactory.newDefaultFactory();

  static {
    START.setProperty(XMLInputFactory.SUPPORT_DTD, false);
  }

  // Making a parser takes longer than reading an audit with it.
  private static final Map<String, Object> LOAD =
      Map.of(
          XMLResource.OPTION_USE_PARSER_POOL,
          new XMLParserPoolImpl(4, false),
          XMLResource.OPTION_PARSER_FEATURES,
          Map.of("http://apache.org/xml/features/disallow-doctype-decl", true),
          XMLResource.OPTION_USE_PACKAGE_NS_URI_AS_LOCATION,
          false);

  private AuditXml() {}

  static byte[] write(Audit audit) {
    return serialise(EcoreUtil.copy(audit));
  }

  /**
   * As a new version, made by this user now. An audit that could not be read back is refused, in
   * the name of the file.
   */
  static byte[] write(Path file, Audit audit, List<String> parents) throws StoreException {
    StoredValues.check(file, audit, "store.file.unfit-to-save");
    Audit copy = EcoreUtil.copy(audit);
    copy.setSavedBy(Preferences.author());
    copy.setSavedAt(LocalDateTime.now(ZoneOffset.UTC).truncatedTo(ChronoUnit.MILLIS));
    copy.getParents().clear();
    copy.getParents().addAll(parents);
    return serialise(copy);
  }

  private static byte[] serialise(Audit copy) {
    copy.setFormatVersion(FORMAT_VERSION);
    replaceControlCharacters(copy);
    copy.eAllContents().forEachRemaining(AuditXml::replaceControlCharacters);
    Chapters.prune(copy);
    var resource = new XMLResourceImpl();
    resource.getContents().add(copy);
    var bytes = new ByteArrayOutputStream();
    try {
      resource.save(bytes, SAVE);
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
    return bytes.toByteArray();
  }

  static Audit read(Path file, byte[] content) throws StoreException {
    return read(file, content, MIGRATIONS);
  }

  static Audit read(Path file, byte[] content, List<Migration> migrations) throws StoreException {
    int format = format(file, content);
    List<Migration> needed =
        migrations.stream().filter(migration -> format < migration.format()).toList();
    var resource = new AuditResource(needed);
    try {
      resource.load(new ByteArrayInputStream(content), LOAD);
    } catch (IOException | RuntimeException failure) {
      throw new StoreException(file, Labels.text("store.file.damaged", describe(failure)));
    }

    Audit audit = (Audit) resource.getContents().removeFirst();
    Chapters.complete(audit);
    needed.forEach(migration -> migration.update(audit));
    StoredValues.check(file, audit, "store.file.damaged-at");
    return audit;
  }

  /** It is read before the rest, so that a newer file is called newer and not damaged. */
  private static int format(Path file, byte[] content) throws StoreException {
    String version;
    try {

      // Decoded here, since the parser prints to the terminal when it meets a bad byte.
      String start = new String(content, StandardCharsets.UTF_8).replace("\uFEFF", "");
      XMLStreamReader xml;
      synchronized (START) {
        xml = START.createXMLStreamReader(new StringReader(start));
      }
      xml.nextTag();
      boolean isAudit =
          AuditPackage.eNS_URI.equals(xml.getNamespaceURI()) && "Audit".equals(xml.getLocalName());
      version = isAudit ? Texts.orEmpty(xml.getAttributeValue(null, "formatVersion")) : "";
    } catch (XMLStreamException notXml) {
      version = "";
    }
    if (!version.matches("[1-9]\\d{0,8}")) {
      throw new StoreException(
          file,
          content.length == 0
              ? Labels.text("store.file.empty")
              : Labels.text("store.file.no-audit"));
    }
    if (Integer.parseInt(version) > FORMAT_VERSION) {
      throw new StoreException(file, Labels.text("store.file.newer", version, FORMAT_VERSION));
    }
    return Integer.parseInt(version);
  }

  private static String describe(Exception failure) {
    return switch (Objects.requireNonNullElse(failure.getCause(), failure)) {
      case IllegalValueException e ->
          Labels.text(
              "store.damage.bad-value",
              e.getLine(),
              Texts.shorten(String.valueOf(e.getValue()), 40),
              e.getFeature().getName());
      case FeatureNotFoundException e ->
          Labels.text("store.damage.unknown-part", e.getLine(), e.getName());
      case org.xml.sax.SAXParseException e ->
          Labels.text("store.damage.at-line", e.getLineNumber(), e.getMessage());
      case Throwable other -> String.valueOf(other.getMessage());
    };
  }

  /** XML cannot hold most control characters, and pasted text must never make a save fail. */
  private static void replaceControlCharacters(EObject object) {
    for (EAttribute attribute : object.eClass().getEAllAttributes()) {
      if (object.eGet(attribute) instanceof String text) {
        object.eSet(attribute, NOT_XML.matcher(text).replaceAll(" "));
      }
    }
  }
}
