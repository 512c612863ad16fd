package org.planetesimal.knimetests.inside;

import java.lang.reflect.Proxy;
import java.util.List;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.knime.filehandling.core.util.MountPointFileSystemAccess;

/**
 * KNIME's readers and writers cannot be created without a mount point, and only its user interface
 * brings one. This one is a name with nothing behind it: the tests use local files.
 */
public final class EmptyMountPoint implements IExecutableExtensionFactory {
  @Override
  public Object create() {
    return Proxy.newProxyInstance(
        getClass().getClassLoader(),
        new Class<?>[] {MountPointFileSystemAccess.class},
        (proxy, method, arguments) -> {
          if (method.getName().equals("getMountedIDs")) {
            return List.of("EMPTY");
          } else if (method.getReturnType() == boolean.class) {
            return false;
          }
          throw new UnsupportedOperationException(method.getName());
        });
  }
}
