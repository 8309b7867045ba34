package org.watertight.exchange.production;

import java.util.Optional;
import org.watertight.exchange.importing.VolumeUnit;
import org.watertight.model.inputs.BalanceItem;

/**
 * A row or a column of a production table.
 *
 * @param item empty for one that does not count, such as a total
 */
record Supply(String name, Optional<BalanceItem> item, VolumeUnit unit) {}
