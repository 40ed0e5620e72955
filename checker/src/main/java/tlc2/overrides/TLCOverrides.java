package tlc2.overrides;

import dev.floorplan.checker.observer.Overrides;

/** Tells TLC where the overrides of the module Floorplan are. */
public final class TLCOverrides implements ITLCOverrides {
    @Override
    public Class<?>[] get() {
        return new Class<?>[] {Overrides.class};
    }
}
