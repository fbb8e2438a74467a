package com.example.library;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;

@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Loan.HomeLoan.class, name = "home"),
    @JsonSubTypes.Type(value = Loan.DeskLoan.class, name = "desk")
})
public abstract class Loan {
    public long bookId;

    public static class HomeLoan extends Loan {
        public int days;
    }

    public static class DeskLoan extends Loan {
        public String desk;
    }
}
