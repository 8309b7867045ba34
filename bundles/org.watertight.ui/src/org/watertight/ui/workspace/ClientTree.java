package org.watertight.ui.workspace;

import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.Viewer;
import org.watertight.model.text.Texts;

/** Clients' names, with their listings beneath. The input is a map from the one to the other. */
@NonNullByDefault({})
final class ClientTree implements ITreeContentProvider {
  private Map<?, ?> clients = Map.of();

  @Override
  public void inputChanged(Viewer viewer, Object before, Object input) {
    clients = input instanceof Map<?, ?> map ? map : Map.of();
  }

  @Override
  public Object[] getElements(Object input) {
    return Texts.sorted(clients.keySet(), String::valueOf).toArray();
  }

  @Override
  public Object[] getChildren(Object client) {
    return clients.get(client) instanceof List<?> listings
        ? Texts.sorted(listings.stream().map(Listing.class::cast).toList(), Listing::title)
            .toArray()
        : new Object[0];
  }

  @Override
  public @Nullable Object getParent(Object element) {
    return element instanceof Listing listing ? listing.client() : null;
  }

  @Override
  public boolean hasChildren(Object element) {
    return element instanceof String;
  }
}
