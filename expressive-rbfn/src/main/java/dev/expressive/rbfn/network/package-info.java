/**
 * A radial basis function network and the reduction of its outputs by singular value decomposition.
 * Neither knows anything of sound.
 */
@NullMarked
package dev.expressive.rbfn.network;

import org.jspecify.annotations.NullMarked;
