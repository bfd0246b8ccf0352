// SPDX-License-Identifier: EPL-2.0

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/** Jazzer's entry point. The readers need their services, so it starts the product's bundles. */
public final class Target {
  private static Consumer<byte[]> readers;

  private Target() {}

  /** The arguments are the product, a scratch folder with readers.jar, and the target's name. */
  @SuppressWarnings("unchecked")
  public static void fuzzerInitialize(String[] arguments) throws Exception {
    Path product = Path.of(arguments[0]);
    Path work = Path.of(arguments[1]);
    Framework framework =
        ServiceLoader.load(FrameworkFactory.class)
            .findFirst()
            .orElseThrow()
            .newFramework(
                Map.of(
                    "org.osgi.framework.storage",
                    work.resolve("osgi").toString(),
                    "org.osgi.framework.storage.clean",
                    "onFirstInit",
                    // As under Eclipse's launcher, which lets bundles see the JDK's XML packages.
                    "osgi.compatibility.bootdelegation",
                    "true",
                    // Instrumented classes report their coverage to Jazzer's.
                    "org.osgi.framework.bootdelegation",
                    "com.code_intelligence.*,jaz,jaz.*"));
    framework.start();
    BundleContext context = framework.getBundleContext();
    List<Bundle> wanted = new ArrayList<>();
    Path list =
        product.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info");
    for (String line : Files.readAllLines(list)) {
      String[] cells = line.split(",");
      if (!line.startsWith("#") && !cells[0].equals(framework.getSymbolicName())) {
        Bundle bundle = context.installBundle("reference:file:" + product.resolve(cells[2]));
        if (cells[0].matches(
            "org\\.apache\\.felix\\.scr|org\\.rungsmith\\.(runtime|s7200|modicon)")) {
          wanted.add(bundle);
        }
      }
    }
    for (Bundle bundle : wanted) {
      bundle.start();
    }
    readers =
        (Consumer<byte[]>)
            context
                .installBundle("reference:file:" + work.resolve("readers.jar"))
                .loadClass("fuzzing.Readers")
                .getConstructor(Path.class, String.class)
                .newInstance(work, arguments[2]);
  }

  public static void fuzzerTestOneInput(byte[] input) {
    readers.accept(input);
  }
}
