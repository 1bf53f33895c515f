package org.mirsep.io.mps;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.mirsep.io.model.ModelDraft;
import org.mirsep.io.model.Remainder.Product;
import org.mirsep.io.text.InputException;

/** The sections of an MPS file that list a symmetric matrix Q, for the objective or a row. */
final class MpsProducts {
  /** What the entries of a section mean. */
  enum Form {
    /** All of Q in xᵀQx. */
    FULL,
    /** All of Q in ½ xᵀQx. */
    HALVED,
    /** One triangle of Q in ½ xᵀQx. */
    TRIANGLE,
    /** Q in ½ xᵀQx, where an entry without its mirror image stands for both. */
    EITHER
  }

  private final MpsFields fields;
  private final ModelDraft draft;
  private final MpsBounds bounds;
  private final List<Product> pending = new ArrayList<>();
  private int row = ModelDraft.OBJECTIVE;
  private Form form = Form.FULL;

  MpsProducts(MpsFields fields, ModelDraft draft, MpsBounds bounds) {
    this.fields = fields;
    this.draft = draft;
    this.bounds = bounds;
  }

  void open(int newRow, Form newForm) {
    row = newRow;
    form = newForm;
  }

  void read() throws InputException {
    if (fields.count() != 3 && fields.count() != 5) {
      throw fields.unexpected("two columns and a value");
    }
    int first = bounds.variable(0);
    for (int k = 1; k < fields.count(); k += 2) {
      Product entry = new Product(first, bounds.variable(k), fields.number(k + 1).value());
      if (form == Form.EITHER) {
        pending.add(entry);
      } else {
        add(entry, form == Form.HALVED || (form == Form.TRIANGLE && first == entry.second()));
      }
    }
  }

  /** Ends the section, if one is open. */
  void close() throws InputException {
    Set<Product> listed = new HashSet<>(pending);
    for (Product entry : pending) {
      Product mirror =
          new Product(/* first= */ entry.second(), /* second= */ entry.first(), entry.value());
      add(entry, listed.contains(mirror));
    }
    pending.clear();
  }

  private void add(Product entry, boolean halved) throws InputException {
    double value = halved ? entry.value() / 2 : entry.value();
    draft.addProduct(row, new Product(entry.first(), entry.second(), value));
  }
}
