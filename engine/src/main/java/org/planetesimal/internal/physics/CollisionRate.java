package org.planetesimal.internal.physics;

import org.planetesimal.internal.solver.Bodies;
import org.planetesimal.internal.solver.Pairs;

/** The coagulation kernel A: how often a year two given bodies collide. */
interface CollisionRate {
  void fill(Bodies bodies, Pairs pairs, double[] perYr);
}
