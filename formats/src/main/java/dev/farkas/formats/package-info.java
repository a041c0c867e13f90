/** Reading and writing models, certificates, proofs and pictures, and loading plug-ins. */
package dev.farkas.formats;
