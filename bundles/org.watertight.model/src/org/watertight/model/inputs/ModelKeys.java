package org.watertight.model.inputs;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.watertight.labels.Labels;
import org.watertight.model.audit.ApparentMethod;
import org.watertight.model.audit.AwwaDefaults;
import org.watertight.model.audit.BurstFlows;
import org.watertight.model.audit.Control;
import org.watertight.model.audit.Convention;
import org.watertight.model.audit.CountryClass;
import org.watertight.model.audit.Customers;
import org.watertight.model.audit.DataTransfer;
import org.watertight.model.audit.GradedInput;
import org.watertight.model.audit.IcfMethod;
import org.watertight.model.audit.IllegalConnections;
import org.watertight.model.audit.IndicatorSet;
import org.watertight.model.audit.MeterAge;
import org.watertight.model.audit.MeterReads;
import org.watertight.model.audit.NetworkPart;
import org.watertight.model.audit.SourceKind;
import org.watertight.model.audit.Status;
import org.watertight.model.audit.Tallied;
import org.watertight.model.audit.WaterQuality;

/** The label keys of what EMF generates, which cannot carry a label of its own. */
final class ModelKeys {
  private static final Map<Class<?>, String> CHOICES =
      Map.ofEntries(
          Map.entry(CountryClass.class, "model.country-class"),
          Map.entry(IndicatorSet.class, "model.indicator-set"),
          Map.entry(Customers.class, "model.customers"),
          Map.entry(MeterReads.class, "model.meter-reads"),
          Map.entry(ApparentMethod.class, "model.apparent-method"),
          Map.entry(IllegalConnections.class, "model.illegal-connections"),
          Map.entry(MeterAge.class, "model.meter-age"),
          Map.entry(WaterQuality.class, "model.water-quality"),
          Map.entry(DataTransfer.class, "model.data-transfer"),
          Map.entry(NetworkPart.class, "model.network-part"),
          Map.entry(IcfMethod.class, "model.icf-method"),
          Map.entry(BurstFlows.class, "model.burst-flows"),
          Map.entry(Convention.class, "model.convention"),
          Map.entry(AwwaDefaults.class, "model.awwa-defaults"),
          Map.entry(GradedInput.class, "model.graded-input"),
          Map.entry(Status.class, "model.status"),
          Map.entry(Control.class, "model.control"),
          Map.entry(SourceKind.class, "sources.kind"),
          Map.entry(Tallied.class, "sources.tally"));
  private static final Map<EStructuralFeature, String> FEATURES = new ConcurrentHashMap<>();

  private ModelKeys() {}

  static String of(Enumerator choice) {
    return Labels.key(Objects.requireNonNull(CHOICES.get(choice.getClass())), (Enum<?>) choice);
  }

  /** Such as model.feature.period-start. Fields and balance items have keys of their own. */
  static String of(EStructuralFeature feature) {
    return FEATURES.computeIfAbsent(
        feature,
        any ->
            String.join(
                ".",
                "model.feature",
                feature.getName().replaceAll("(?=[A-Z])", "-").toLowerCase(Locale.ROOT)));
  }
}
