/** Linear programs whose numbers are uncertain, and their robust counterparts. */
package dev.farkas.duality.robust;
