package facet.model.plugin;

import static java.util.Objects.requireNonNull;

import facet.model.base.FacetException;
import facet.model.base.UserFiles;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** Finds plug-ins on the class path and in the jars of a folder. Nothing else in Facet loads code. */
public final class PluginLoader {
    /** By what messages call them. Each jar has a loader of its own, so two may bundle different versions of a library. */
    private final Map<String, ClassLoader> sources = new LinkedHashMap<>();

    private final List<String> unreadable = new ArrayList<>();

    /** For the class path alone. */
    public PluginLoader() {
        sources.put("the class path", requireNonNull(PluginLoader.class.getClassLoader()));
    }

    /** @param folder need not exist. Its jars load in the order of their names */
    public PluginLoader(Path folder) {
        this();
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.list(folder)) {
                files.filter(file -> UserFiles.extension(file).equals("jar"))
                        .sorted()
                        .forEach(this::addJar);
            } catch (IOException e) {
                unreadable.add(folder + ": its plug-ins were left out: " + FacetException.describe(e));
            }
        }
    }

    /** Every {@link Plugin}. */
    public Registry load() {
        Registry registry = Registry.EMPTY;
        for (String message : unreadable) {
            registry = registry.withFailure(message);
        }
        return load(Plugin.class, registry);
    }

    /** Adds the providers of one service. One from outside that fails adds nothing, and is named in the result. */
    public Registry load(Class<? extends Plugin> service, Registry start) {
        Registry registry = start;
        for (Map.Entry<String, ClassLoader> source : sources.entrySet()) {
            List<String> failures = new ArrayList<>();
            for (ServiceLoader.Provider<? extends Plugin> provider : providers(service, source.getValue(), failures)) {
                try {
                    registry = registry.with(provider.get());
                } catch (RuntimeException
                        | LinkageError
                        | ServiceConfigurationError
                        | AssertionError
                        | StackOverflowError e) {
                    if (Registry.isBuiltIn(provider.type())) {
                        throw e;
                    }
                    failures.add("the plug-in " + provider.type().getName() + " was left out: " + causeOf(e));
                }
            }
            for (String failure : failures) {
                registry = registry.withFailure(source.getKey() + ": " + failure);
            }
        }
        return registry;
    }

    private void addJar(Path file) {
        // A class loader passes over a damaged jar in silence.
        try (ZipFile jar = new ZipFile(file.toFile())) {
            if (jar.stream().noneMatch(entry -> entry.getName().startsWith("META-INF/services/facet."))) {
                unreadable.add(file + ": holds no plug-in, since it lists none in META-INF/services");
            }
            sources.put(
                    file.toString(),
                    new URLClassLoader(new URL[] {file.toUri().toURL()}, PluginLoader.class.getClassLoader()));
        } catch (IOException e) {
            unreadable.add(file + ": the plug-in was left out, since it is no jar that can be read: " + e.getMessage());
        }
    }

    /** Facet's own first. A jar's loader sees those of the class path too, which are passed over there. */
    private static <T extends Plugin> List<ServiceLoader.Provider<T>> providers(
            Class<T> service, ClassLoader loader, List<String> failures) {
        List<ServiceLoader.Provider<T>> found = new ArrayList<>();
        Iterator<ServiceLoader.Provider<T>> all =
                ServiceLoader.load(service, loader).stream().iterator();
        boolean isClassPath = loader.equals(PluginLoader.class.getClassLoader());
        for (boolean more = true; more; ) {
            try {
                more = all.hasNext();
                if (more) {
                    found.add(all.next());
                }
            } catch (ServiceConfigurationError | LinkageError e) {
                String message = "a plug-in was left out: " + causeOf(e);
                // The search goes on after a class that does not load, but would repeat any other fault for ever.
                more = !failures.contains(message) && failures.add(message);
            }
        }
        found.removeIf(
                provider -> !isClassPath && !loader.equals(provider.type().getClassLoader()));
        found.sort(Comparator.comparing(provider -> !Registry.isBuiltIn(provider.type())));
        return found;
    }

    /** What a plug-in threw, in words that do not lay the fault on Facet. */
    public static String causeOf(Throwable failure) {
        Throwable cause = failure.getCause();
        if (cause != null && !(failure instanceof FacetException)) {
            return causeOf(cause);
        }
        return failure instanceof FacetException ? FacetException.describe(failure) : failure.toString();
    }
}
