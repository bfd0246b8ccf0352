// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.runtime.internal;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.rungsmith.runtime.connection.Connection;
import org.rungsmith.runtime.connection.ConnectionException;
import org.rungsmith.runtime.connection.ConnectionProvider;
import org.rungsmith.runtime.connection.DeviceConnectionService;
import org.rungsmith.runtime.connection.Target;

/** Hands each request to the provider that it names. */
public final class ProviderRegistry implements DeviceConnectionService {
  private final List<ConnectionProvider> providers = new CopyOnWriteArrayList<>();

  public void add(ConnectionProvider provider) {
    providers.add(provider);
  }

  public void remove(ConnectionProvider provider) {
    providers.remove(provider);
  }

  @Override
  public Connection connect(Target target) throws ConnectionException {
    for (ConnectionProvider provider : providers) {
      if (provider.id().equals(target.provider())) {
        return provider.open(target.settings());
      }
    }
    throw new ConnectionException(Messages.text("connect.provider", target.provider()));
  }
}
