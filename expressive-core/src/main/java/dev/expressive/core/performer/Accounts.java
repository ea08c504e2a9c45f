package dev.expressive.core.performer;

import dev.expressive.core.performance.Performance;
import dev.expressive.core.performance.PlayedNote;
import dev.expressive.core.score.Note;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** For each note, how it stands after the stages so far, and what each stage has changed. */
final class Accounts {
  private final Map<Object, Account> accounts = new LinkedHashMap<>();

  /** Tells apart the notes that a score lacks: the count is of the earlier ones on that key. */
  private record Unwritten(int part, int key, int count) {}

  static final class Account {
    final String id;
    final List<Contribution> contributions = new ArrayList<>();
    private NoteState state = NoteState.SILENT;

    private Account(String id) {
      this.id = id;
    }
  }

  Accounts copy() {
    Accounts copy = new Accounts();
    accounts.forEach(
        (key, account) -> {
          Account same = new Account(account.id);
          same.contributions.addAll(account.contributions);
          same.state = account.state;
          copy.accounts.put(key, same);
        });
    return copy;
  }

  /** Books to a stage whatever this performance has that the one before it had not. */
  void book(String stage, Performance performance) {
    Map<Object, NoteState> states = new HashMap<>();
    Map<Unwritten, Integer> counts = new HashMap<>();
    for (PlayedNote note : performance.notes()) {
      Note written = note.written().orElse(null);
      Object key =
          written != null
              ? written
              : new Unwritten(
                  note.part(),
                  note.key(),
                  counts.merge(new Unwritten(note.part(), note.key(), 0), 1, Integer::sum));
      states.merge(key, NoteState.of(note), NoteState::through);
      accounts.computeIfAbsent(key, any -> new Account(written != null ? written.id() : note.id()));
    }
    accounts.forEach(
        (key, account) -> {
          NoteState now = states.getOrDefault(key, NoteState.SILENT);
          NoteState change = now.minus(account.state);
          if (!change.isNothing()) {
            account.contributions.add(new Contribution(stage, change));
            account.state = now;
          }
        });
  }

  List<Contribution> of(Note note) {
    Account account = accounts.get(note);
    return account == null ? List.of() : List.copyOf(account.contributions);
  }

  Collection<Account> all() {
    return accounts.values();
  }
}
