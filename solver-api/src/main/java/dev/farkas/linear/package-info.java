/** Linear and integer programs: their builders, their certificates and the checker of those. */
package dev.farkas.linear;
