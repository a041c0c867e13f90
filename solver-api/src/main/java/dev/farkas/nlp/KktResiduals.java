package dev.farkas.nlp;

/**
 * The largest fault in each first-order condition; NaN where a function is undefined.
 *
 * @param stationarity the part of the Lagrangian's gradient that no bound of a variable accounts for
 * @param feasibility the violation of a row or bound
 * @param signs a dual that points to a side which its row lacks
 * @param complementarity a multiplier times the distance to its side
 */
public record KktResiduals(double stationarity, double feasibility, double signs, double complementarity) {}
