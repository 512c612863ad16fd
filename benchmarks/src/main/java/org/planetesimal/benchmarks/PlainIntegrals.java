package org.planetesimal.benchmarks;

/** The paper's J, K and I for one β, looked up in a table that is integrated numerically once. */
record PlainIntegrals(double je, double jz, double ke, double kz, double ie, double iz) {
  private static final double LOWEST_LOG = -9;
  private static final double LOG_STEP = 0.002;
  private static final PlainIntegrals[] TABLE = new PlainIntegrals[7000];

  static {
    for (int node = 0; node < TABLE.length; node++) {
      TABLE[node] = integrate(Math.exp(LOWEST_LOG + node * LOG_STEP));
    }
  }

  static PlainIntegrals of(double beta) {
    double position = (Math.log(beta) - LOWEST_LOG) / LOG_STEP;
    int node = (int) Math.max(0, Math.min(TABLE.length - 2, position));
    double share = Math.max(0, Math.min(1, position - node));
    PlainIntegrals low = TABLE[node];
    PlainIntegrals high = TABLE[node + 1];
    return new PlainIntegrals(
        low.je + share * (high.je - low.je),
        low.jz + share * (high.jz - low.jz),
        low.ke + share * (high.ke - low.ke),
        low.kz + share * (high.kz - low.kz),
        low.ie + share * (high.ie - low.ie),
        low.iz + share * (high.iz - low.iz));
  }

  /** ⟨u_a²/u³⟩ = σ_a² ∫ ds / ((s + σ_a²) √(2π Π(s + σ²))), by the trapezoid rule in ln s. */
  private static PlainIntegrals integrate(double beta) {
    double beta2 = beta * beta;
    double radial = 0;
    double along = 0;
    double vertical = 0;
    for (int half = -90; half < 60; half++) {
      double s = Math.exp(half / 2.0);
      double weight = 0.5 * s / Math.sqrt(2 * Math.PI * (s + 1) * (s + 0.25) * (s + beta2));
      radial += weight / (s + 1);
      along += weight * 0.25 / (s + 0.25);
      vertical += weight * beta2 / (s + beta2);
    }
    double all = radial + along + vertical;
    double radialSpeed = all - radial;
    double alongSpeed = 0.25 * (all - along);
    double verticalSpeed = beta2 * (all - vertical);
    double speed = radialSpeed + alongSpeed + verticalSpeed;
    return new PlainIntegrals(
        5 * all - 3 * radial - 12 * along,
        all - 3 * vertical,
        5 * all - radial - 4 * along,
        all - vertical,
        2 + (radialSpeed + alongSpeed) / speed,
        beta2 * (1 + verticalSpeed / speed));
  }
}
