package dev.farkas.formats.tsplib;

import dev.farkas.formats.kind.Field;
import dev.farkas.formats.kind.Fields;
import dev.farkas.formats.kind.Mismatch;
import dev.farkas.formats.kind.ModelText;
import dev.farkas.formats.kind.ProblemKind;
import dev.farkas.formats.kind.ReadOptions;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.network.Indices;
import dev.farkas.number.Rational;
import dev.farkas.number.RealVector;
import dev.farkas.picture.Picture;
import dev.farkas.picture.geometry.TourPicture;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Status;
import dev.farkas.tour.Tour;
import dev.farkas.tour.TravellingSalesman;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The kind {@code tsp}. Its fields count cities from 1. */
public final class TourKind implements ProblemKind<TravellingSalesman, Tour> {
    private static final String TOUR = "tour";

    @Override
    public String name() {
        return "tsp";
    }

    @Override
    public String description() {
        return "the shortest round trip through some cities";
    }

    @Override
    public Class<TravellingSalesman> problemType() {
        return TravellingSalesman.class;
    }

    @Override
    public List<String> extensions() {
        return List.of(".tsp");
    }

    @Override
    public boolean recognises(String firstLine) {
        return firstLine.trim().matches("(?is)(NAME|TYPE|COMMENT|DIMENSION)\\s*+:.*");
    }

    @Override
    public TravellingSalesman read(ModelText text, ReadOptions options) throws IOException {
        if (options.sense().orElse(Sense.MINIMIZE) != Sense.MINIMIZE) {
            throw new UsageException("a problem of the kind 'tsp' is always minimised");
        }
        return new TsplibReader(text).read();
    }

    @Override
    public String digest(TravellingSalesman problem) {
        return problem.digest();
    }

    @Override
    public List<Field> store(TravellingSalesman problem, Tour tour) {
        List<String> cities = Arrays.stream(tour.cities().toArray())
                .mapToObj(city -> Integer.toString(city + 1))
                .toList();
        return List.of(new Field.Labels(TOUR, tour.isOptimal() ? "Tour" : "The best tour so far", cities, 1));
    }

    @Override
    public Tour restore(TravellingSalesman problem, Status claim, Fields fields) throws Mismatch {
        if (claim != Status.OPTIMAL && claim != Status.LIMIT) throw Mismatch.unprovable(claim);
        return new Tour(Indices.of(fields.indices(TOUR, problem.cityCount())), claim == Status.OPTIMAL);
    }

    @Override
    public Optional<LinearProgram> program(TravellingSalesman problem) {
        return Optional.of(problem.program());
    }

    @Override
    public Optional<Picture> picture(TravellingSalesman problem, Tour tour) {
        Rational length = problem.check(tour, Precision.EXACT).objective().orElseThrow();
        String caption =
                (tour.isOptimal() ? "A shortest tour" : "The best tour so far") + " has length " + length + ".";
        List<TourPicture.Stop> stops = new ArrayList<>();
        for (int city : tour.cities().toArray()) {
            RealVector place = problem.place(city);
            stops.add(new TourPicture.Stop(Integer.toString(city + 1), place.get(0), place.get(1)));
        }
        return Optional.of(new TourPicture("A round trip through " + problem, caption, stops));
    }
}
