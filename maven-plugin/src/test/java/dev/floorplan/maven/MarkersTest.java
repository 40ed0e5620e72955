package dev.floorplan.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.floorplan.ir.Location;
import dev.floorplan.support.source.Diagnostic;
import dev.floorplan.support.source.SpecSources;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.maven.plugin.logging.Log;
import org.junit.jupiter.api.Test;
import org.sonatype.plexus.build.incremental.BuildContext;

class MarkersTest {
    private final List<String> calls = new ArrayList<>();

    @Test
    void anIdeLosesItsOldMarkersAndGetsEachNewOneAtItsPosition() {
        Markers markers = new Markers(recording(BuildContext.class), recording(Log.class), SpecSources.of("", ""));
        markers.report(
                Diagnostic.error(new Location("spec.floor", 3, 7, 2), "wrong").withHelp("mend it"), "printed\n");
        markers.report(Diagnostic.warning(new Location("change1.floor", 1, 2, 2), "odd"), "printed too\n");

        assertThat(calls)
                .containsExactly(
                        "removeMessages[spec.floor]",
                        "removeMessages[change1.floor]",
                        "error[printed]",
                        "addMessage[spec.floor, 3, 7, wrong; mend it, " + BuildContext.SEVERITY_ERROR + ", null]",
                        "warn[printed too]",
                        "addMessage[change1.floor, 1, 2, odd, " + BuildContext.SEVERITY_WARNING + ", null]");
    }

    private <T> T recording(Class<T> type) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (self, method, args) -> {
            calls.add(method.getName() + Arrays.toString(args));
            return null;
        }));
    }
}
