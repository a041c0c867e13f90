package dev.farkas.formats.matrix;

import dev.farkas.number.RealVector;
import java.util.List;

/** A full matrix, row by row, with a distinct name for each row and each column. */
public record LabelledMatrix(List<String> rowNames, List<String> columnNames, RealVector values) {}
