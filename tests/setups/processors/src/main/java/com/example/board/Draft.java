package com.example.board;

import com.example.notes.model.Note;

/** A user's own type, with a generated one inside. */
public record Draft(String text, Note.Colour colour) {}
