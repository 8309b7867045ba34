package org.watertight.store;

import org.watertight.model.audit.Audit;

/** Until format 3, the made-up samples were kept out of peers by their client's name. */
record PeersMigration() implements Migration {
  @Override
  public int format() {
    return 3;
  }

  @Override
  public void update(Audit audit) {
    audit.getBenchmarking().setNotAPeer("Made-up examples".equals(audit.getClient()));
  }
}
