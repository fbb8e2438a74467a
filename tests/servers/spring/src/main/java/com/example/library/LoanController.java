package com.example.library;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

@RestController
@RequestMapping("/loans")
public class LoanController {
    private final List<Loan> loans = new CopyOnWriteArrayList<>();

    @GetMapping
    public List<Loan> list() {
        return loans;
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    public Loan create(@RequestBody Loan loan) {
        loans.add(loan);
        return loan;
    }

    @GetMapping("/events")
    public SseEmitter events() throws IOException {
        SseEmitter emitter = new SseEmitter();
        emitter.send(SseEmitter.event().id("1").name("opened").data("The desk is open"));
        emitter.send(SseEmitter.event().id("2").name("closed").data("The desk is closed"));
        emitter.complete();
        return emitter;
    }
}
