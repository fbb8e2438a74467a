package dev.stubwright.maven;

import java.nio.file.Path;

/** An error or a warning, at a line and column that count from 1. */
record Problem(boolean isError, Path file, int line, int column, String text) {}
