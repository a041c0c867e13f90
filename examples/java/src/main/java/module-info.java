import org.jspecify.annotations.NullMarked;

/** Programs that use Farkas. A program on the class path needs no such file. */
@NullMarked
module dev.farkas.examples {
    requires dev.farkas;
}
