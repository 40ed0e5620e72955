package dev.floorplan.testkit.random;

/** A spec of layouts alone that nobody wrote, with one item on each line. */
public final class RandomData {
    private RandomData() {}

    public static String of(Dice dice) {
        return "protocol Invented package com.example.invented\n" + new RandomLayouts(dice, new NamePool(dice)).write();
    }
}
