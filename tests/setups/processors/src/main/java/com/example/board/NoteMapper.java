package com.example.board;

import com.example.notes.model.Note;
import org.mapstruct.BeanMapping;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.ReportingPolicy;

/** MapStruct finds a model's builder by itself, but takes only getters and record components as sources. */
@Mapper
public interface NoteMapper {
    @BeanMapping(unmappedTargetPolicy = ReportingPolicy.IGNORE)
    Note toNote(Draft draft);

    @Mapping(target = "text", expression = "java(note.text())")
    @Mapping(target = "colour", expression = "java(note.colour().orElse(null))")
    Draft toDraft(Note note);
}
