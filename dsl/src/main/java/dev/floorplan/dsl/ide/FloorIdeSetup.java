package dev.floorplan.dsl.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import dev.floorplan.dsl.FloorRuntimeModule;
import dev.floorplan.dsl.FloorStandaloneSetup;
import org.eclipse.xtext.util.Modules2;

public class FloorIdeSetup extends FloorStandaloneSetup {
    @Override
    public Injector createInjector() {
        return Guice.createInjector(Modules2.mixin(new FloorRuntimeModule(), new FloorIdeModule()));
    }
}
