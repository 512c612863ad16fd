package org.planetesimal.internal.solver;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planetesimal.internal.format.Fields;
import org.planetesimal.internal.state.Repair;
import org.planetesimal.internal.state.Repairs;

/**
 * The bodies that annuli owe one another for their {@link StandIns}, by slot of the grid. In an
 * even disc they cancel, so only the difference is paid. An unpaid debt moves no mass, and so
 * cannot upset the balance.
 */
final class Debts {
  /** A batch pays at most this share of itself at once. The rest is forgiven. */
  private static final double MOST_SHARE = 0.5;

  /** Moves bodies of one batch of an outline to another annulus. */
  interface Payment {
    void pay(int from, int batch, double bodies, int to);
  }

  private final Scene scene;
  private final int annuli;

  /** By creditor, then debtor. Only the creditor's thread adds to them. */
  private final double[] @Nullable [] owed;

  /** By inner annulus, then outer: the later of their clocks when they last settled. */
  private final double[] settledYr;

  private final Repairs repairs;

  Debts(Scene scene, Repairs repairs) {
    this.repairs = repairs;
    this.scene = scene;
    annuli = scene.outlines.length;
    owed = new double[annuli * annuli][];
    settledYr = new double[annuli * annuli];
  }

  /** Returns the account, by slot of the grid. */
  double[] owedTo(int creditor, int debtor) {
    double[] account = owed[creditor * annuli + debtor];
    if (account == null) {
      account = new double[scene.grid.slots];
      owed[creditor * annuli + debtor] = account;
    }
    return account;
  }

  /** Settles between all neighbours of which both have stepped since they last did. */
  void settle(double[] clockYr, Payment payment) {
    for (int k = 0; k < annuli; k++) {
      for (int l = k + 1; l <= scene.last[k]; l++) {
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
    for (int slot = 0; slot < one.length; slot++) {
      double both = one[slot] < other[slot] ? one[slot] : other[slot];
      one[slot] -= both;
      other[slot] -= both;
    }
  }

  private void collect(int creditor, int debtor, Payment payment) {
    double[] account = owedTo(creditor, debtor);
    Outline outline = scene.outlines[debtor];
    for (int batch = 0; batch < outline.bodies.count; batch++) {
      int slot = outline.gridSlot[batch];
      double there = outline.bodies.number[batch];
      if (account[slot] >= 1) {
        double bodies = Math.floor(Math.min(account[slot], MOST_SHARE * there));
        payment.pay(debtor, batch, bodies, creditor);
        boolean last = batch + 1 == outline.bodies.count || outline.gridSlot[batch + 1] > slot;
        double forgiven = last ? Math.floor(account[slot]) - bodies : 0;
        if (forgiven > 0) {
          repairs.note(Repair.DEBT_FORGIVEN, forgiven * outline.bodies.massKg[batch]);
        }
        account[slot] = last ? account[slot] % 1 : account[slot] - bodies;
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
      Saved.fill(owedTo(at / annuli, at % annuli), account, "bodies");
    }
    Saved.fill(settledYr, fields, "settled_yr");
  }
}
