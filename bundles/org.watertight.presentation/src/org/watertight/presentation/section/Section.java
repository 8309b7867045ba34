package org.watertight.presentation.section;

import java.util.List;

/** A finished section of results. It holds no audit, so any thread can show it. */
public record Section(String key, String title, List<Piece> pieces) {}
