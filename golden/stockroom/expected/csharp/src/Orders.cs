// Reads orders, takes their stock and prices them.

using System;
using VbRuntime;
using static Stockroom.LibraryConstants;
using static VbRuntime.Vb;

namespace Stockroom;

public enum StockError
{
    ErrOutOfStock = vbObjectError + 1,
    ErrBadOrder = -2147221502,
}

public sealed class OrderLine : VbRecord<OrderLine>
{
    public string Code = "";
    public int Count;
    public Currency Amount;
    public string Remark = ""; // the discount given, or why the line was refused
    public bool Filled;
}

public sealed class Order : VbRecord<Order>
{
    public int Number;
    public string Customer = "";
    public VbDate Placed;
    public readonly VbArray<OrderLine> Lines = new();
}

public static class Orders
{
    private const int DAYS_TO_PAY = 30;

    /// <summary>The text is "customer;yyyy-mm-dd;code x count;code x count...".</summary>
    public static Order ReadOrder(string text)
    {
        var result = new Order();

        VbArray<string> fields = Split(text, ";");
        if (fields.UpperBound() < 2)
        {
            Err.Raise((int)StockError.ErrBadOrder, "ReadOrder", "an order needs at least one line");
        }

        result.Customer = StrConv(Trim(fields[0]), vbProperCase);
        result.Placed = ReadDate(fields[1]);
        result.Lines.ReDim((1, fields.UpperBound() - 1));
        for (int i = 2; i <= fields.UpperBound(); i++)
        {
            SplitLine(fields[i], ref result.Lines[i - 1].Code, ref result.Lines[i - 1].Count);
        }
        result.Number = NextOrderNumber();
        return result;
    }

    private static VbDate ReadDate(string text)
    {
        if (!Like(text, "####-##-##")) Err.Raise((int)StockError.ErrBadOrder, "ReadOrder", $"\"{text}\" is not a date");
        return DateSerial(CInt(Left(text, 4)), CInt(Mid(text, 6, 2)), CInt(Right(text, 2)));
    }

    private static void SplitLine(string text, ref string code, ref int count)
    {
        int position = InStr(1, text, " x ");
        if (position == 0)
        {
            code = UCase(Trim(text));
            count = 1;
        }
        else
        {
            code = UCase(Trim(Left(text, position - 1)));
            count = CLng(Mid(text, position + 3));
        }
    }

    private static int _nextOrderNumberIssued;

    private static int NextOrderNumber()
    {
        _nextOrderNumberIssued++;
        return 1000 + _nextOrderNumberIssued;
    }

    /// <summary>Takes stock off a shelf; says why when it cannot.</summary>
    public static bool TakeStock(Bin? shelf, int count, ref string reason)
    {
        try
        {
            Err.Clear();
            if (count <= 0) return false;
            shelf!.Level = shelf!.Level - count; // Level refuses to go below zero
            return true;
        }
        catch (Exception error) when (IsTrappable(error))
        {
            Err.Capture(error);
            reason = $"Bin {shelf!.Code}: {Err.Description}";
            Err.Clear();
            return false;
        }
    }

    /// <summary>Each line gets the best of the discounts, never two of them.</summary>
    public static void FillOrder(Order placed, Shelves? stock, Collection? discounts)
    {
        for (int i = placed.Lines.LowerBound(), last = placed.Lines.UpperBound(); i <= last; i++)
        {
            OrderLine orderLine = placed.Lines[i];
            if (!stock!.Has(orderLine.Code))
            {
                orderLine.Remark = "no such article";
            }
            else if (TakeStock(stock[orderLine.Code], orderLine.Count, ref orderLine.Remark))
            {
                orderLine.Filled = true;
                orderLine.Amount = stock[orderLine.Code]!.Price * orderLine.Count;
                orderLine.Amount -= BestReduction(discounts, orderLine.Count, orderLine.Amount, ref orderLine.Remark);
            }
        }
    }

    private static Currency BestReduction(Collection? discounts, int count, Currency amount, ref string title)
    {
        Currency best = 0;

        foreach (Variant item in ElementsOf(discounts))
        {
            IDiscount? rule = Cast<IDiscount>(item);
            Currency offered = ToCurrency(RoundVariant(rule!.Reduction(count, amount), 2));
            if (offered > best)
            {
                best = offered;
                title = rule.Title;
            }
        }
        return best;
    }

    public static Currency OrderTotal(Order placed)
    {
        Currency result = 0;
        for (int i = placed.Lines.LowerBound(); i <= placed.Lines.UpperBound(); i++)
        {
            result += placed.Lines[i].Amount;
        }
        return result;
    }

    /// <summary>A payment that would fall due at the weekend is due on the Monday.</summary>
    public static VbDate DueDate(Order placed)
    {
        VbDate due = DateAdd("d", DAYS_TO_PAY, placed.Placed);
        while (Weekday(due, vbMonday) > 5)
        {
            due = VbDate.FromSerial(due.Serial + 1.0);
        }
        return due;
    }
}
