package dev.floorplan.testkit.random;

import dev.floorplan.dsl.compile.SpecCompiler;
import dev.floorplan.ir.Parameter;
import dev.floorplan.support.source.SpecSources;
import java.util.List;

/** A well-typed spec that nobody wrote. The same seed gives the same text. */
record RandomSpec(long seed, String text) {
    static RandomSpec of(long seed) {
        Dice dice = new Dice(seed);
        NamePool names = new NamePool(dice);
        StringBuilder text = new StringBuilder("protocol Invented package com.example.invented\n")
                .append(new RandomLayouts(dice, names).write());

        // The front end says what types the layouts give their members.
        RandomTypes types = new RandomTypes(
                SpecCompiler.compile(SpecSources.of(text.toString())).orThrow(), dice);
        RandomExpressions expressions = new RandomExpressions(types, dice, names);
        List<Parameter> constants = dice.repeat(1, 2, () -> new Parameter(names.next("Fixed"), types.collection()));
        for (Parameter constant : constants) {
            text.append("const %s: %s = %s\n"
                    .formatted(constant.name(), constant.type().describe(), types.constant(constant.type())));
        }
        for (int i = 0; i < 2; i++) {
            text.append(new RandomNode(types, expressions, dice, names).write(Visible.NOTHING.with(constants)));
        }
        return new RandomSpec(seed, text.append(expressions.helpers()).toString());
    }

    @Override
    public String toString() {
        return "the spec of seed " + seed;
    }
}
