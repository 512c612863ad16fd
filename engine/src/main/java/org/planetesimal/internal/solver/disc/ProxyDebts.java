package org.planetesimal.internal.solver.disc;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planetesimal.internal.format.Fields;
import org.planetesimal.internal.state.Repair;
import org.planetesimal.internal.state.Repairs;

/**
 * The bodies that annuli owe one another for their {@link Proxies}, by bin of the grid. In an even
 * disc the debts cancel, so only the difference is paid. An unpaid debt moves no mass, and so
 * cannot upset the mass balance.
 */
final class ProxyDebts {
  /** A batch pays at most this share of itself at once. The rest is forgiven. */
  private static final double MOST_SHARE = 0.5;

  /** Moves bodies of one batch of a frozen annulus to another annulus. */
  interface Payment {
    void pay(int from, int batch, double bodies, int to);
  }

  private final FrozenDisc disc;
  private final int annuli;

  /** By creditor, then debtor. Only the creditor's thread adds to them. */
  private final double[] @Nullable [] owed;

  /** By inner annulus, then outer: the later of their clocks when they last settled. */
  private final double[] settledYr;

  private final Repairs repairs;

  ProxyDebts(FrozenDisc disc, Repairs repairs) {
    this.repairs = repairs;
    this.disc = disc;
    annuli = disc.annuli.length;
    owed = new double[annuli * annuli][];
    settledYr = new double[annuli * annuli];
  }

  void add(int creditor, int debtor, int bin, double bodies) {
    owedTo(creditor, debtor)[bin] += bodies;
  }

  /** Returns the account, by bin of the grid. */
  double[] owedTo(int creditor, int debtor) {
    double[] account = owed[creditor * annuli + debtor];
    if (account == null) {
      account = new double[disc.grid.bins];
      owed[creditor * annuli + debtor] = account;
    }
    return account;
  }

  /**
   * Settles each pair of neighbours once both have stepped, so that neither pays before its own
   * claims are in.
   */
  void settle(double[] clockYr, Payment payment) {
    for (int k = 0; k < annuli; k++) {
      for (int l = k + 1; l <= disc.last[k]; l++) {
        boolean open = owed[k * annuli + l] != null || owed[l * annuli + k] != null;
        if (open && Math.min(clockYr[k], clockYr[l]) > settledYr[k * annuli + l]) {
          settledYr[k * annuli + l] = Math.max(clockYr[k], clockYr[l]);
          offset(owedTo(k, l), owedTo(l, k));
          collect(k, l, payment);
          collect(l, k, payment);
        }
      }
    }
  }

  private static void offset(double[] one, double[] other) {
    for (int bin = 0; bin < one.length; bin++) {
      double both = one[bin] < other[bin] ? one[bin] : other[bin];
      one[bin] -= both;
      other[bin] -= both;
    }
  }

  private void collect(int creditor, int debtor, Payment payment) {
    double[] account = owedTo(creditor, debtor);
    FrozenAnnulus frozen = disc.annuli[debtor];
    for (int batch = 0; batch < frozen.batches.count; batch++) {
      int bin = frozen.gridBin[batch];
      double present = frozen.batches.number[batch];
      if (account[bin] >= 1) {
        double bodies = Math.floor(Math.min(account[bin], MOST_SHARE * present));
        payment.pay(debtor, batch, bodies, creditor);
        boolean last = batch + 1 == frozen.batches.count || frozen.gridBin[batch + 1] > bin;
        double forgiven = last ? Math.floor(account[bin]) - bodies : 0;
        if (forgiven > 0) {
          repairs.note(Repair.DEBT_FORGIVEN, forgiven * frozen.batches.bodyMassKg[batch]);
        }
        account[bin] = last ? account[bin] % 1 : account[bin] - bodies;
      }
    }
  }

  Fields save() {
    List<Fields> accounts = new ArrayList<>();
    for (int at = 0; at < owed.length; at++) {
      double[] account = owed[at];
      if (account != null) {
        accounts.add(new Fields().putLong("pair", at).putDoubles("bodies", account));
      }
    }
    return new Fields().putList("accounts", accounts).putDoubles("settled_yr", settledYr);
  }

  void restore(Fields fields) throws IOException {
    for (Fields account : fields.list("accounts", saved -> saved)) {
      int at = (int) account.whole("pair");
      account.fill("bodies", owedTo(at / annuli, at % annuli));
    }
    fields.fill("settled_yr", settledYr);
  }
}
