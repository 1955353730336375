package io.github.bitprobe.scheme;

import io.github.bitprobe.members.Members;
import io.github.bitprobe.work.Workspace;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What an encoder works from.
 *
 * @param domain all the keys that will be asked, if given; it includes the members
 * @param seed the build's seed, from which every retry derives
 * @param entropy for a proof that needs independent coefficients: {@code SecureRandom}, unless the
 *     user gave a seed
 */
public record Materials(
    Members members,
    @Nullable Members domain,
    long seed,
    LongSupplier entropy,
    Workspace workspace) {}
