package org.watertight.ui.portfolio;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPartSite;
import org.watertight.labels.Labels;
import org.watertight.ui.widgets.SideList;
import org.watertight.ui.widgets.Theme;

/** The pages of the portfolio, in the order of its list. */
enum PortfolioPage {
  ENGAGEMENTS(Group.OUR_WORK),
  ALL_AUDITS(Group.OUR_WORK),
  FINDINGS(Group.OUR_WORK),
  BENCHMARKS(Group.COMPARE),
  SIZE_GROUPS(Group.COMPARE),
  ROUNDS(Group.COMPARE),
  ESTIMATES(Group.COMPARE),
  SAVINGS(Group.COMPARE),
  LIBRARY(Group.REFERENCE);

  /** A page's group decides which audits it can show. */
  enum Group {
    OUR_WORK,
    COMPARE,
    REFERENCE
  }

  private final Group group;

  PortfolioPage(Group group) {
    this.group = group;
  }

  Group group() {
    return group;
  }

  String title() {
    return Labels.of("workspace.page", this);
  }

  Tab create(Composite body, IWorkbenchPartSite site) {
    return switch (this) {
      case ENGAGEMENTS -> new EngagementsTab(body, site);
      case ALL_AUDITS, LIBRARY -> new TableTab(body, site, this == LIBRARY);
      case FINDINGS -> new FindingsTab(body, site);
      case BENCHMARKS -> new BenchmarkTab(body);
      case SIZE_GROUPS -> new GroupsTab(body);
      case ROUNDS -> new RoundsTab(body, site);
      case ESTIMATES -> new EstimatesTab(body, site);
      case SAVINGS -> new SavingsTab(body, site);
    };
  }

  static List<SideList.Line<PortfolioPage>> lines() {
    return Stream.of(Group.values())
        .flatMap(
            group ->
                Stream.concat(
                    Stream.of(
                        SideList.Line.<PortfolioPage>heading(
                            Labels.of("workspace.page-group", group))),
                    Stream.of(values())
                        .filter(page -> page.group == group)
                        .map(
                            page ->
                                new SideList.Line<>(
                                    page.title(), Optional.of(page), "", Theme.quiet(), ""))))
        .toList();
  }
}
