package dev.floorplan.support.files;

/** A file to write. {@code path} is relative, with forward slashes; lines end with a line feed. */
public record GeneratedFile(String path, String content) {}
