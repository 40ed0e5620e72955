package dev.floorplan.dsl;

import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;

public class FloorRuntimeModule extends AbstractFloorRuntimeModule {
    public Class<? extends ISyntaxErrorMessageProvider> bindISyntaxErrorMessageProvider() {
        return SyntaxMessages.class;
    }
}
