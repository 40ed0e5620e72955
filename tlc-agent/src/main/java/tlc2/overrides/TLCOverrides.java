package tlc2.overrides;

import dev.floorplan.agent.observer.Overrides;
import dev.floorplan.agent.observer.Protocol;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Tells TLC where Floorplan's hooks are, unless the run is plain. TLC looks for one class of this name, and the Community
 * Modules have one too, so this also gives what the class that it hides would give.
 */
public final class TLCOverrides implements ITLCOverrides {
    @Override
    public Class<?>[] get() {
        List<Class<?>> classes = new ArrayList<>();
        if (!Boolean.getBoolean(Protocol.PLAIN)) {
            classes.add(Overrides.class);
        }
        try {
            classes.addAll(hidden());
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException("cannot load the overrides that come with TLC", e);
        }
        return classes.toArray(Class<?>[]::new);
    }

    /** The packaged command holds the bundled TLC, and so a second copy of this class, which is passed over. */
    private static List<Class<?>> hidden() throws IOException, ReflectiveOperationException {
        String path = TLCOverrides.class.getName().replace('.', '/') + ".class";
        List<URL> namesakes =
                Collections.list(TLCOverrides.class.getClassLoader().getResources(path));
        byte[] own = read(namesakes.get(0));
        for (URL namesake : namesakes) {
            byte[] code = read(namesake);
            if (!Arrays.equals(code, own)) {
                // A hidden class may have the name of another, and still use what is private to their package.
                Class<?> index =
                        MethodHandles.lookup().defineHiddenClass(code, true).lookupClass();
                return List.of(((ITLCOverrides) index.getConstructor().newInstance()).get());
            }
        }
        return List.of();
    }

    private static byte[] read(URL file) throws IOException {
        try (InputStream in = file.openStream()) {
            return in.readAllBytes();
        }
    }
}
