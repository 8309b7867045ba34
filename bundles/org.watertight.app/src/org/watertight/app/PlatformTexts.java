package org.watertight.app;

import java.util.Locale;
import java.util.Map;
import org.eclipse.core.runtime.Platform;
import org.watertight.labels.Labels;
import org.watertight.labels.Language;

/** Puts the few texts that Eclipse itself shows into the user's language, and into our terms. */
final class PlatformTexts {
  private PlatformTexts() {}

  /**
   * Sets the language of JFace's and SWT's own resource bundles. Numbers keep the system's format.
   */
  static void speak(Language language) {
    Locale format = Locale.getDefault(Locale.Category.FORMAT);
    Locale.setDefault(language.locale());
    Locale.setDefault(Locale.Category.FORMAT, format);
  }

  /**
   * Eclipse fixes the language of these classes before any of our code runs, so no fragment could
   * follow the user's choice. Their texts are public fields, which are set instead.
   */
  static void reword() {
    set(
        "org.eclipse.e4.ui.workbench.renderers.swt",
        "org.eclipse.e4.ui.internal.workbench.renderers.swt.SWTRenderersMessages",
        Map.of(
            "menuClose", "app.platform.close",
            "menuCloseOthers", "app.platform.close-others",
            "menuCloseAll", "app.platform.close-all",
            "menuCloseRight", "app.platform.close-right",
            "menuCloseLeft", "app.platform.close-left",
            "menuDetach", "app.platform.detach"));
    set(
        "org.eclipse.e4.ui.workbench.addons.swt",
        "org.eclipse.e4.ui.workbench.addons.minmax.Messages",
        Map.of(
            "TrimStack_CloseText", "app.platform.close",
            "TrimStack_RestoreText", "app.platform.restore",
            "TrimStack_SharedAreaTooltip", "app.platform.open-audits",
            "TrimStack_OrientationMenu", "app.platform.orientation",
            "TrimStack_DefaultOrientationItem", "app.platform.usual",
            "TrimStack_Horizontal", "app.platform.horizontal",
            "TrimStack_Vertical", "app.platform.vertical",
            "TrimStack_Show_In_Original_Location", "app.platform.in-place"));
    set(
        "org.eclipse.ui.workbench",
        "org.eclipse.ui.internal.WorkbenchMessages",
        Map.ofEntries(
            Map.entry("CycleEditorAction_header", "app.platform.open-audits"),
            Map.entry("EditorManager_saveResourcesTitle", "app.platform.unsaved"),
            Map.entry("EditorManager_saveResourcesMessage", "app.platform.choose-to-save"),
            Map.entry("EditorManager_saveChangesQuestion", "app.platform.save-question"),
            Map.entry("Save_Resource", "app.platform.unsaved"),
            Map.entry("SaveableHelper_Save", "app.platform.save"),
            Map.entry("SaveableHelper_Save_Selected", "app.platform.save-chosen"),
            Map.entry("SaveableHelper_Save_n_of_m", "app.platform.save-some"),
            Map.entry("SaveableHelper_Save_0_of_m", "app.platform.discard"),
            Map.entry("SaveableHelper_Dont_Save", "app.platform.discard"),
            Map.entry("SaveableHelper_Cancel", "app.platform.cancel"),
            Map.entry("SelectionDialog_selectLabel", "app.platform.select-all"),
            Map.entry("SelectionDialog_deselectLabel", "app.platform.select-none")));
  }

  private static void set(String bundle, String type, Map<String, String> keys) {
    try {
      Class<?> messages = Platform.getBundle(bundle).loadClass(type);
      for (Map.Entry<String, String> field : keys.entrySet()) {
        messages.getField(field.getKey()).set(null, Labels.text(field.getValue()));
      }
    } catch (ReflectiveOperationException changed) {
      Platform.getLog(PlatformTexts.class).warn("Eclipse has changed " + type, changed);
    }
  }
}
